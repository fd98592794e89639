import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { memberNameOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { DEFAULT_GROUPS, groupsOf, type Member } from './groups';
import { type Groups, type Layout, PRECEDES, schema, type Settings } from './options';

interface Place {
  readonly member: Member;
  readonly group: string;
  readonly rank: number;
}

export default createRule<[Settings], 'wrongGroup' | 'wrongName' | 'wrongOptionality'>({
  name: 'member-ordering',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce an order for the members of classes and types' },
    schema: [schema],
    defaultOptions: [{ default: { memberTypes: DEFAULT_GROUPS } }],
    messages: {
      wrongGroup:
        '`{{name}}` is in the group `{{group}}`, which comes before `{{laterGroup}}`. Move it above `{{other}}`.',
      wrongName: '`{{name}}` sorts before `{{other}}`. Move it above that member.',
      wrongOptionality:
        '`{{name}}` is {{own}}, and {{first}} members come first. Move it below them.',
    },
  },
  create(context, [settings]) {
    const { sourceCode } = context;

    function nameOf(member: Member): string {
      if ('key' in member) return memberNameOf(sourceCode, member);
      if (member.type === AST_NODE_TYPES.TSIndexSignature) {
        const [parameter] = member.parameters;
        return `[${parameter && 'name' in parameter ? parameter.name : ''}]`;
      }
      if (member.type === AST_NODE_TYPES.StaticBlock) return 'static block';
      return member.type === AST_NODE_TYPES.TSCallSignatureDeclaration ? 'call' : 'new';
    }

    /** `#a` and `[a]` sort as `a`. */
    function sortKeyOf(member: Member): string {
      return nameOf(member).replace(/^#|^\[|\]$/g, '');
    }

    function checkOrder(
      members: readonly Member[],
      { memberTypes = 'never', order = 'as-written' }: Layout,
    ): void {
      const places = members.flatMap((member) => placeOf(member, memberTypes) ?? []);
      let highest: Place | undefined;
      const lastOfRank = new Map<number, Member>();
      for (const place of places) {
        const { member, group, rank } = place;
        const previous = lastOfRank.get(rank);
        if (highest && rank < highest.rank) {
          const later = places.find((each) => each.rank > rank) ?? highest;
          const data = {
            name: nameOf(member),
            group,
            laterGroup: later.group,
            other: nameOf(later.member),
          };
          context.report({ node: member, messageId: 'wrongGroup', data });
          continue;
        }
        if (
          previous &&
          order !== 'as-written' &&
          PRECEDES[order](sortKeyOf(member), sortKeyOf(previous))
        ) {
          const data = { name: nameOf(member), other: nameOf(previous) };
          context.report({ node: member, messageId: 'wrongName', data });
        }
        highest = place;
        lastOfRank.set(rank, member);
      }
    }

    function check(members: readonly Member[], given = settings.default): void {
      if (given === undefined || given === 'never') return;
      const layout = Array.isArray(given) ? { memberTypes: given } : given;
      if (!layout.optionalityOrder) {
        checkOrder(members, layout);
        return;
      }
      const isOptionalFirst = layout.optionalityOrder === 'optional-first';
      const goesFirst = (member: Member): boolean =>
        ('optional' in member && member.optional) === isOptionalFirst;
      const early = members
        .slice(0, members.findLastIndex(goesFirst) + 1)
        .find((each) => !goesFirst(each));
      if (early) {
        const [first, own] = isOptionalFirst ? ['optional', 'required'] : ['required', 'optional'];
        context.report({
          node: early,
          messageId: 'wrongOptionality',
          data: { name: nameOf(early), first, own },
        });
        return;
      }
      checkOrder(members.filter(goesFirst), layout);
      checkOrder(
        members.filter((each) => !goesFirst(each)),
        layout,
      );
    }

    return {
      ClassDeclaration: ({ body }) => {
        check(body.body, settings.classes);
      },
      ClassExpression: ({ body }) => {
        check(body.body, settings.classExpressions);
      },
      TSInterfaceBody: ({ body }) => {
        check(body, settings.interfaces);
      },
      TSTypeLiteral: ({ members }) => {
        check(members, settings.typeLiterals);
      },
    };
  },
});

/** Where a member belongs. One that fits no listed group may stand anywhere. */
function placeOf(member: Member, groups: Groups | 'never'): Place | undefined {
  if (groups === 'never') return { member, group: '', rank: 0 };
  for (const group of groupsOf(member)) {
    const rank = groups.findIndex((each) =>
      Array.isArray(each) ? each.includes(group) : each === group,
    );
    if (rank >= 0) return { member, group, rank };
  }
  return undefined;
}
