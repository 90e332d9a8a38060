/** Text for people. The English message is its own key; `npm run messages` finds the calls of `t` and `tc`. */
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import { messageKey, oncePerLanguage } from './language.ts';
import { numberFormat } from './numbers.ts';

export type MessageValues = Readonly<Record<string, string | number>>;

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

const translator = oncePerLanguage(({ code, locale, messages }): Translator => {
  const options = { formatters: formattersFor(code, locale), ignoreTag: true };
  const compiled = new Map<string, IntlMessageFormat>();
  return (key, message, values) => {
    const text = Object.hasOwn(messages, key) ? messages[key] : message;
    if (!values) return text;
    const format = compiled.get(key) ?? new IntlMessageFormat(text, code, undefined, options);
    compiled.set(key, format);
    return format.format(values) as string;
  };
});

/** A whole sentence or label in ICU syntax: `t('{count, plural, one {# sheet} other {# sheets}}', { count })`. */
export const t = (message: string, values?: MessageValues): string => translator()(message, message, values);

/** With a context, for words that mean several things, or that a translator could mistake: `tc('clipboard', 'Cut')`. */
export const tc = (context: string, message: string, values?: MessageValues): string =>
  translator()(messageKey(message, context), message, values);
