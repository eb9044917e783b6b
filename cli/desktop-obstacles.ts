import { release } from 'node:os';
import { dirname, join } from 'node:path';

/** Why the desktop window cannot open, as a clause, and what the user can do about it. */
export interface Obstacle {
  readonly reason: string;
  readonly cure: string;
}

/** Darwin 22 is macOS 13. */
const OLDEST_DARWIN = 22;
const QUOTED_LINES = 5;

const NO_DISPLAY_CURE = 'For the window, start Stratoplan from a desktop session, or connect with `ssh -X`.';
const GENERAL_CURE =
  'Try again. If this comes back, install Stratoplan afresh, or use `stratoplan serve`, which needs no window.';

export function hasDisplay(platform = process.platform): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['win32', 'darwin'].includes(platform) || [DISPLAY, WAYLAND_DISPLAY].some(Boolean);
}

/** What can be told before anything is downloaded. */
export function systemObstacle(platform = process.platform, kernel = release()): Obstacle | undefined {
  if (!hasDisplay(platform)) return { reason: 'there is no display', cure: NO_DISPLAY_CURE };
  if (platform === 'darwin' && Number.parseInt(kernel) < OLDEST_DARWIN)
    return { reason: 'it needs macOS 13 or later', cure: 'For the window, upgrade macOS.' };
  return undefined;
}

/** Reads what Electron printed before it ended, or fell silent. `reason` stands if that tells nothing. */
export function explainFailedStart(reason: string, output: string, binary: string): Obstacle {
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(output)?.[1];
  if (library !== undefined) {
    return {
      reason: `the library ${library} is missing`,
      cure: 'Install the libraries that Chromium needs. On Debian or Ubuntu:\n  sudo apt install libgtk-3-0 libnss3 libgbm1 libasound2\nOn Ubuntu from 24.04, the last is called libasound2t64.',
    };
  }
  if (output.includes('Running as root without --no-sandbox'))
    return { reason: 'Electron does not run as root', cure: 'Start Stratoplan as an ordinary user.' };
  if (/SUID sandbox helper|No usable sandbox|Failed to move to new namespace/.test(output)) {
    const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
    return {
      reason: 'this system blocks Electron’s sandbox, as Ubuntu does from 24.04',
      cure: `Install Stratoplan’s .deb, or let the sandbox’s own helper set it up:\n  sudo chown root ${helper}\n  sudo chmod 4755 ${helper}`,
    };
  }
  if (/Missing X server|cannot open display|Failed to connect to Wayland display/.test(output))
    return { reason: 'the display cannot be reached', cure: NO_DISPLAY_CURE };
  if (/GLIBC_[\d.]+' not found/.test(output))
    return { reason: 'this system’s C library is too old', cure: 'For the window, upgrade the system.' };
  if (output.includes("GPU process isn't usable"))
    return { reason: 'the graphics driver failed', cure: 'Update the graphics driver.' };

  const lines = output.split('\n').filter((line) => line.trim() !== '');
  const quoted = lines.slice(-QUOTED_LINES).map((line) => `  ${line}`);
  return {
    reason,
    cure: [...(quoted.length > 0 ? ['Electron said:', ...quoted] : []), GENERAL_CURE].join('\n'),
  };
}
