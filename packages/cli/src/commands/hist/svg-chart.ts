import { CommandError } from '../../frame/command-error.js';
import { escapeControls } from '../../terminal/escape-controls.js';
import { formatCount, plural } from '../../terminal/quantities.js';
import { cutToWidth, textWidth } from '../../terminal/text-width.js';
import type { Bar, Chart } from './chart.js';

/** As many as the most bins, with the values below them and the empty ones. */
const MOST_BARS = 1002;
const [WIDTH, MARGIN, TOP] = [720, 24, 76];
const [ROW_HEIGHT, PLOT_HEIGHT] = [24, 280];
/** Generous for 12 px text, since the reader's font is not known. */
const LETTER = 7.5;
const LONGEST_LABEL = 32;
const [BLUE, GREY, RULE] = ['#3b75af', '#6b7280', '#e5e7eb'];

interface Drawing {
  parts: string[];
  bottom: number;
}

/** A chart that stands alone: columns for bins, and bars across for values and categories. */
export function svgChart({ by, bars, isBinned }: Chart, source: string): string {
  if (bars.length > MOST_BARS) {
    throw new CommandError(`a chart of ${plural(bars.length, 'bar')} could not be read`, {
      hint: 'Make 1,000 or fewer with --bins, --edges, --category or --where.',
    });
  }
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const { parts, bottom } = (isBinned ? drawColumns : drawRows)(bars, most);
  const height = Math.ceil(bottom + MARGIN);
  const title = `Rows by ${by.join(', ')}`;
  const total = bars.reduce((sum, { count }) => sum + count, 0);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2937">`,
    `<title>${xml(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(MARGIN, 34, cutToWidth(title, 60), 'font-size="17" font-weight="600"'),
    text(MARGIN, 54, cutToWidth(`${plural(total, 'row')} of ${source}`, 90), `fill="${GREY}"`),
    ...parts,
    '</svg>\n',
  ].join('\n');
}

function drawRows(bars: readonly Bar[], most: number): Drawing {
  const labels = bars.map((bar) => cutToWidth(escapeControls(nameOf(bar)), LONGEST_LABEL));
  const left = MARGIN + Math.max(0, ...labels.map(widthOf)) + 8;
  const room = WIDTH - MARGIN - left - widthOf(formatCount(most)) - 6;
  const parts = bars.flatMap((bar, i) => {
    const [y, length] = [TOP + i * ROW_HEIGHT, scaled(bar.count, most, room)];
    return [
      text(left - 8, y + 13, labels[i]!, 'text-anchor="end"'),
      box(bar, left, y, length, ROW_HEIGHT - 6),
      text(left + length + 6, y + 13, formatCount(bar.count), `fill="${GREY}"`),
    ];
  });
  return { parts, bottom: TOP + bars.length * ROW_HEIGHT - 6 };
}

function drawColumns(bars: readonly Bar[], most: number): Drawing {
  const ticks = ticksUpTo(most);
  const top = ticks.at(-1)!;
  const base = TOP + 8 + PLOT_HEIGHT;
  const left = MARGIN + widthOf(formatCount(top)) + 8;
  const parts = ticks.flatMap((tick) => {
    const y = base - (tick / top) * PLOT_HEIGHT;
    return [
      `<path d="M${px(left)} ${px(y)}H${WIDTH - MARGIN}" stroke="${tick === 0 ? GREY : RULE}"/>`,
      text(left - 8, y + 4, formatCount(tick), `text-anchor="end" fill="${GREY}"`),
    ];
  });

  // Rows with no value are on no scale, so their column stands apart.
  const isApart = ({ edges }: Bar): boolean => edges!.every((edge) => edge === undefined);
  const apart = bars.some(isApart) ? 48 : 0;
  const step = (WIDTH - MARGIN - left - apart) / bars.length;
  const widest = Math.max(0, ...bars.map(({ edges }) => widthOf(edges![0] ?? '')));
  const every = Math.ceil((widest + 12) / step);
  const showsCounts = widthOf(formatCount(most)) < step;
  bars.forEach((bar, i) => {
    const x = left + i * step + (isApart(bar) ? apart / 2 : 0);
    const [height, gap] = [scaled(bar.count, top, PLOT_HEIGHT), Math.min(1, step / 10)];
    const centred = 'text-anchor="middle"';
    parts.push(
      box(bar, x + gap, base - height, step - 2 * gap, height, isApart(bar) ? GREY : BLUE),
    );
    if (showsCounts) {
      parts.push(
        text(x + step / 2, base - height - 5, formatCount(bar.count), `${centred} font-size="11"`),
      );
    }
    const [from] = bar.edges!;
    if (isApart(bar)) {
      parts.push(text(x + step / 2, base + 19, nameOf(bar), centred));
    } else if (from !== undefined && i % every === 0) {
      parts.push(`<path d="M${px(x)} ${base}v5" stroke="${GREY}"/>`);
      const fits = x > widthOf(from) / 2;
      parts.push(text(x, base + 19, from, fits ? centred : 'text-anchor="start"'));
    }
  });
  return { parts, bottom: base + 19 };
}

/** From zero, in at most five round steps. */
function ticksUpTo(most: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  const step = [1, 2, 5, 10].map((digit) => digit * power).find((size) => most / size <= 5)!;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
}

const nameOf = ({ labels }: Bar): string => labels.join(', ');
const widthOf = (label: string): number => textWidth(label) * LETTER;
const px = (length: number): number => Math.round(length * 100) / 100;
const scaled = (count: number, most: number, room: number): number =>
  count > 0 ? Math.max(1, (count / most) * room) : 0;

function box(bar: Bar, x: number, y: number, width: number, height: number, fill = BLUE): string {
  const title = xml(`${nameOf(bar)}: ${formatCount(bar.count)}`);
  return `<rect x="${px(x)}" y="${px(y)}" width="${px(width)}" height="${px(height)}" fill="${fill}"><title>${title}</title></rect>`;
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${px(x)}" y="${px(y)}" ${attributes}>${xml(content)}</text>`;
}

function xml(content: string): string {
  return escapeControls(content)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}
