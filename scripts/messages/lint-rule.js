// Checks each call of `t` and `tc`, since the type checker cannot see inside a message.
import { namesOf, placeholdersOf } from '../../src-shared/language/message-syntax.ts';

const literalOf = (node) => {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  return node?.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0].value.cooked : undefined;
};

/** Whether the call runs again when the language changes: in a function, in markup, or in a derived value. */
function isLive(ancestors) {
  const isInScript = ancestors.some(({ type }) => type === 'SvelteScriptElement');
  if (!isInScript && ancestors.some(({ type }) => type.startsWith('Svelte'))) return true;
  return ancestors.some(({ type, callee }) => type.includes('Function') || callee?.name === '$derived');
}

function faultOf(call, ancestors) {
  const [message, values] = call.arguments.slice(call.callee.name === 'tc' ? 1 : 0);
  const text = literalOf(message);
  if (text === undefined || literalOf(call.arguments[0]) === undefined) {
    return 'Write the message out in full, so that it can be extracted.';
  }
  if (!isLive(ancestors)) return 'This would be translated once, at the start. Put it in a function or in $derived.';
  if (text !== text.trim()) return 'A message with a space at its end is being glued to another. Make them one.';
  if (values && values.type !== 'ObjectExpression') return 'Write the values out as an object.';
  const given = (values?.properties ?? []).map(({ key }) => key?.name).sort();
  try {
    const wanted = namesOf(placeholdersOf(text));
    return wanted.join() === given.join()
      ? undefined
      : `The message takes these values: ${wanted.join(', ') || 'none'}.`;
  } catch (error) {
    return `This is not an ICU message: ${error.message}.`;
  }
}

export const wholeMessages = {
  create: (context) => ({
    'CallExpression[callee.name=/^tc?$/]'(node) {
      const message = faultOf(node, context.sourceCode.getAncestors(node));
      if (message) context.report({ node, message });
    },
  }),
};
