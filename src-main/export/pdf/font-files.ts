/** The font files of this computer, and which of them to try first. */
import { readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';

/** Many characters are shared, but drawn differently in each of these. They are named as in Noto's font names. */
export type Region = 'sc' | 'tc' | 'jp' | 'kr';

export function systemFontFolders(): string[] {
  const { WINDIR, LOCALAPPDATA, XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  const home = homedir();
  if (process.platform === 'win32') {
    const own = LOCALAPPDATA || join(home, 'AppData', 'Local');
    return [join(WINDIR || 'C:\\Windows', 'Fonts'), join(own, 'Microsoft', 'Windows', 'Fonts')];
  }
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library/Fonts')];
  const shared = ['/usr/share', '/usr/local/share', ...(XDG_DATA_DIRS?.split(':') ?? [])].filter(Boolean);
  const folders = [...shared, XDG_DATA_HOME || join(home, '.local/share')].map((folder) => join(folder, 'fonts'));
  return [...folders, join(home, '.fonts')];
}

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** macOS has a font that answers every character with a box of its own. */
const BOXES = /^lastresort/i;

/** Each file once, however many links lead to it. What is missing or cannot be read holds no fonts. */
export function fontFilesIn(folders: readonly string[]): string[] {
  const seen = new Set<string>();
  const filesAt = (path: string): string[] => {
    try {
      const real = realpathSync(path);
      if (seen.has(real)) return [];
      seen.add(real);
      if (FONT_FILE.test(real)) return BOXES.test(basename(real)) ? [] : [real];
      return readdirSync(real)
        .sort()
        .flatMap((name) => filesAt(join(real, name)));
    } catch {
      return [];
    }
  };
  return folders.flatMap(filesAt);
}

const PAN_CJK = /^(notosanscjk|sourcehansans)[-.]/;

/** The plain sans-serif families of Windows, macOS and Linux, by their files' names. */
const WELL_KNOWN: Record<Region, RegExp[]> = {
  sc: [/^msyh/, /^hiragino sans gb/, /^(notosans(cjk)?|sourcehansans)(sc|cn)/, PAN_CJK, /^wqy-/, /^sim(hei|sun)\./],
  tc: [/^msjh/, /^stheiti/, /^(notosans(cjk)?|sourcehansans)(tc|tw|hk)/, PAN_CJK],
  jp: [
    /^meiryo/,
    /^yugoth/,
    /^ヒラギノ角ゴシック w[36]/,
    /^(notosans(cjk)?|sourcehansans)jp/,
    PAN_CJK,
    /^msgothic/,
    /^ipa(ex)?g/,
  ],
  kr: [/^malgun/, /^applesdgothicneo/, /^(notosans(cjk)?|sourcehansans)kr/, PAN_CJK, /^nanumgothic/, /^gulim/],
};
const ANY_REGION = [...Object.values(WELL_KNOWN).flat(), /^arial ?uni/, /^droidsansfallback/, /sans|gothic/];

const BOLD = /(?<!semi|demi|extra)bold|(bd|meiryob|yugothb| w6)\./;
const UNUSUAL = /thin|light|medium|black|heavy|(semi|demi|extra)bold|italic|oblique|(msyhl|msjhl|yugothl|malgunsl)\./;

/** The well-known families first, those of the region before the others, and in each the wanted weight. */
export function inOrderOfTrial(files: readonly string[], region: Region, bold: boolean): string[] {
  const families = [...WELL_KNOWN[region], ...ANY_REGION];
  const rankOf = (file: string): number => {
    const name = basename(file).normalize().toLowerCase();
    const family = families.findIndex((pattern) => pattern.test(name));
    const style = UNUSUAL.test(name) ? 2 : Number(BOLD.test(name) !== bold);
    return 3 * (family < 0 ? families.length : family) + style;
  };
  return files
    .map((file) => ({ file, rank: rankOf(file) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ file }) => file);
}
