/** Text for people. The English message is its own key; `npm run messages` finds the calls of `t` and `tc`. */
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import { messageKey, oncePerLanguage } from './language.ts';
import { placeholdersIn } from './message-syntax.ts';
import { numberFormat } from './numbers.ts';

export type MessageValues = Readonly<Record<string, string | number>>;

type Format = (values: MessageValues) => string;
type Translator = (key: string, message: string, values?: MessageValues) => string;

/** Plurals follow the words, and digits the locale. */
function formattersFor(code: string, locale: string): Formatters {
  const rules: Partial<Record<string, Intl.PluralRules>> = {};
  return {
    getNumberFormat: () => numberFormat(),
    getDateTimeFormat: (_locales, options) => new Intl.DateTimeFormat(locale, options),
    getPluralRules: (_locales, options) => (rules[options?.type ?? 'cardinal'] ??= new Intl.PluralRules(code, options)),
  };
}

/** Throws on bad syntax, and what it gives throws on values that do not suit the text. */
function compile(text: string, code: string, formatters: Formatters): Format {
  const format = new IntlMessageFormat(text, code, undefined, { formatters, ignoreTag: true });
  const numbers = placeholdersIn(format.getAst()).filter(({ kind }) => kind === 'plural' || kind === 'number');
  return (values) => {
    const misused = numbers.find(({ name }) => typeof values[name] !== 'number');
    if (misused) throw new TypeError(`“${text}” needs a number for ${misused.name}`);
    return format.format(values) as string;
  };
}

/** Compiles each text once. */
function formatterFor(code: string, locale: string): (text: string, values: MessageValues) => string {
  const formatters = formattersFor(code, locale);
  const compiled = new Map<string, Format>();
  return (text, values) => {
    const format = compiled.get(text) ?? compile(text, code, formatters);
    compiled.set(text, format);
    return format(values);
  };
}

const translator = oncePerLanguage(({ code, locale, messages }): Translator => {
  const [translated, english] = [formatterFor(code, locale), formatterFor('en', locale)];
  return (key, message, values) => {
    if (!Object.hasOwn(messages, key)) return values ? english(message, values) : message;
    try {
      return values ? translated(messages[key], values) : messages[key];
    } catch {
      // A shop's own file can ask what no check of it shows, such as the plural of a name.
      return english(message, values ?? {});
    }
  };
});

/** A whole sentence or label in ICU syntax: `t('{count, plural, one {# sheet} other {# sheets}}', { count })`. */
export const t = (message: string, values?: MessageValues): string => translator()(message, message, values);

/** With a context, for words that mean several things, or that a translator could mistake: `tc('clipboard', 'Cut')`. */
export const tc = (context: string, message: string, values?: MessageValues): string =>
  translator()(messageKey(message, context), message, values);
