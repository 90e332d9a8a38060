import { z } from 'zod';
import { canonicalTag } from '../language/choose-language.ts';
import type { Languages } from '../language/language.ts';
import { channel } from './channel.ts';

export interface LanguageState extends Languages {
  /** The codes of the shipped languages and of the shop's own. */
  offered: string[];
  /** Those for which the shop has a file of its own. */
  own: string[];
}

/** Makes the menus and messages follow the stored settings, and gives the window its words. */
export const applyLanguages = channel('languages.apply', z.undefined()).returns<LanguageState>();

const code = z.string().refine((tag) => canonicalTag(tag) === tag);

/** Saves a language's file to be edited, or with no language the empty template. Gives the file's name. */
export const saveTranslation = channel('languages.save', code.optional()).returns<string | undefined>();

export interface LoadedTranslation {
  code: string;
  /** How many of the app's messages the file translates, and how many there are. */
  translated: number;
  total: number;
}

/** Asks for a file, and makes it the shop's own for its language. */
export const loadTranslation = channel('languages.load', z.undefined()).returns<LoadedTranslation | undefined>();

/** Gives the path where the file is kept, out of use. */
export const removeTranslation = channel('languages.remove', code).returns<string | undefined>();
