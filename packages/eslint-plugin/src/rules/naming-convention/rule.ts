import { getTypes } from '@veritype/type-utils';

import { createRule } from '../../create-rule';
import { bindingNames } from './binding-names';
import { type Convention, conventionsByKind } from './conventions';
import { type DeclaredName, hasModifier, textOf } from './declared-name';
import { memberNames } from './member-names';
import { DEFAULT_ENTRIES, type Entry, schema } from './options';
import { SELECTORS } from './selectors';
import { isOfType } from './type-tests';
import { type Violation, violationOf } from './violation';

export default createRule<Entry[], Violation['messageId']>({
  name: 'naming-convention',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce a format for each kind of name', requiresTypeChecking: true },
    // No `defaultOptions`: they would be merged into the user's entries, one by one.
    schema,
    messages: {
      hasUnderscore: 'The {{kind}} `{{name}}` must not {{end}} with `_`. Rename it.{{note}}',
      lacksAffix: 'The {{kind}} `{{name}}` must {{end}} with {{affixes}}. Rename it.{{note}}',
      wrongFormat: 'The {{kind}} `{{name}}`{{trimmed}} is not in {{formats}}. Rename it.{{note}}',
      wrongPattern:
        'The {{kind}} `{{name}}`{{trimmed}} {{must}} match {{pattern}}. Rename it.{{note}}',
    },
  },
  create(context) {
    const conventions = conventionsByKind(
      context.options.length > 0 ? context.options : DEFAULT_ENTRIES,
    );

    function applies({ filter, modifiers = [], types }: Convention, name: DeclaredName): boolean {
      if (filter && filter.regex.test(textOf(name)) !== filter.match) return false;
      if (!modifiers.every((modifier) => hasModifier(name, modifier))) return false;
      if (!types || !SELECTORS[name.kind].isTyped) return true;
      return types.some((each) => isOfType(getTypes(context).typeOf(name.node), each));
    }

    function check(name: DeclaredName): void {
      const convention = conventions.get(name.kind)?.find((each) => applies(each, name));
      if (!convention) return;
      const violation = violationOf(textOf(name), hasModifier(name, 'requiresQuotes'), convention);
      if (!violation) return;
      const { failureMessage } = convention;
      context.report({
        node: name.node,
        messageId: violation.messageId,
        data: {
          ...violation.data,
          kind: name.kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
          name: textOf(name),
          note: failureMessage ? ` ${failureMessage}` : '',
        },
      });
    }

    return { ...bindingNames(context.sourceCode, check), ...memberNames(check) };
  },
});
