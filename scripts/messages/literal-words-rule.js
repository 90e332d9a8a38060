// Refuses words for people that are written straight into the window's code, where no translator would find them.

/** The attributes, props and object fields that hold text. */
const TEXT_NAME =
  /^(label|title|hint|placeholder|description|text|action|alt|caption|suffix|error|aria-(label|description|roledescription|valuetext|placeholder))$/;

/** The same in every language: the product, file formats, units and function keys. */
const UNIVERSAL = /\b(Kerfline|KERFLINE|PDF|CSV|XLSX|PTX|SVG|DXF|JSON|mm|cm|ft|rpm|min|F\d+)\b/g;

const hasWords = (text) => /\p{L}{2}/u.test(text.replace(UNIVERSAL, ''));

/** The literals whose text can become the expression's value. */
function literalsOf(node) {
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [{ node, text: node.value }] : [];
    case 'TemplateLiteral':
      return [
        { node, text: node.quasis.map(({ value }) => value.cooked).join(' ') },
        ...node.expressions.flatMap(literalsOf),
      ];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(literalsOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(literalsOf);
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right].flatMap(literalsOf) : [];
    case 'SvelteLiteral':
    case 'SvelteText':
      return [{ node, text: node.value }];
    case 'SvelteMustacheTag':
      return literalsOf(node.expression);
    default:
      return [];
  }
}

export const noLiteralWords = {
  create(context) {
    function check(...nodes) {
      for (const { node, text } of nodes.flatMap(literalsOf)) {
        if (hasWords(text)) context.report({ node, message: 'Words for people go through t() or tc().' });
      }
    }
    return {
      ':not(SvelteStyleElement) > SvelteText': (node) => check(node),
      ':not(SvelteAttribute, SvelteStyleDirective) > SvelteMustacheTag': (node) => check(node),
      SvelteAttribute: ({ key, value }) => TEXT_NAME.test(key.name) && check(...value),
      'ObjectExpression > Property': ({ key, value }) => TEXT_NAME.test(key.name ?? key.value) && check(value),
      'CallExpression[callee.name=/^toast(Error)?$/]': (node) => check(node.arguments[0]),
    };
  },
};
