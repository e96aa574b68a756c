import { CommandError } from '../frame/command-error.js';

/** Awaits the import of an optional driver, and says how to install one that is missing. */
export async function loadDriver<T>(engine: string, name: string, loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code !== 'MODULE_NOT_FOUND' || !message.includes(`'${name}`)) throw cause;
    throw new CommandError(`${engine} needs the package ${name}, which is not installed`, {
      hint: `Run "npm install ${name}" where rowkit is installed, with -g if that is global.`,
      cause,
    });
  }
}
