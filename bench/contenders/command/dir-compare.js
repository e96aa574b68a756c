import { compareSync } from 'dir-compare';

const [left, right] = process.argv.slice(2);
const { diffSet } = compareSync(left, right, { compareSize: true, compareDate: true });
for (const { state, name1, name2 } of diffSet) if (state !== 'equal') console.log(name1 ?? name2);
