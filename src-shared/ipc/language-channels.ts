import { z } from 'zod';
import type { Languages } from '../language/language.ts';
import { channel } from './channel.ts';

export interface LanguageState extends Languages {
  /** The codes of the shipped languages and of the shop's own. */
  offered: string[];
}

/** Makes the menus and messages follow the stored settings, and gives the window its words. */
export const applyLanguages = channel('languages.apply', z.undefined()).returns<LanguageState>();
