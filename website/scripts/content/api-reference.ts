import fs from 'node:fs';
import path from 'node:path';

import ts from 'typescript';

import { REPOSITORY } from '../folders';
import { type ApiAddresses, linksIn } from './api-links';
import type { Page } from './page';

const PACKAGE = path.join(REPOSITORY, 'packages/type-utils');

/** What the id of each topic's page starts with. */
export const TOPICS = 'docs/api/';

const printer = ts.createPrinter({ removeComments: true });

interface Topic {
  readonly id: string;
  readonly title: string;
  readonly exports: { readonly name: string; readonly declaration: ts.Declaration }[];
}

/** The package's README, a page for each topic of its exports, and the address of each export. */
export function apiReference(): { pages: Page[]; addresses: ApiAddresses } {
  const topics = exportsByTopic();
  const addresses = new Map(
    topics.flatMap(({ id, exports }) => exports.map(({ name }) => [name, `/${id}#${name}`])),
  );
  const source = path.join(PACKAGE, 'README.md');
  const introduction = fs.readFileSync(source, 'utf8').replace(/^# .*/, '# type-utils reference');
  const contents = topics.map(({ id, title }) => `- [${title}](/${id})`).join('\n');
  const overview = `${introduction}\n## Every export, by topic\n\n${contents}\n`;
  const pages = topics.map(({ id, title, exports }) => {
    const entries = exports.flatMap(({ name, declaration }) =>
      entryOf(name, declaration, addresses),
    );
    return { id, source: PACKAGE, markdown: [`# ${title}`, ...entries].join('\n\n') };
  });
  return { pages: [{ id: 'docs/type-utils', source, markdown: overview }, ...pages], addresses };
}

function exportsByTopic(): Topic[] {
  const entries = ['index', 'syntax'].map((name) => path.join(PACKAGE, `src/${name}.ts`));
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.Preserve,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const topics: Topic[] = [];
  for (const statement of entries.flatMap(
    (entry) => program.getSourceFile(entry)?.statements ?? [],
  )) {
    if (!ts.isExportDeclaration(statement)) continue;
    // A comment just above a group of exports names its topic.
    const title = /\/\/ (.*)\nexport/.exec(statement.getFullText())?.[1];
    if (title !== undefined) {
      const slug =
        title
          .toLowerCase()
          .match(/[a-z]+/g)
          ?.join('-') ?? '';
      topics.push({ id: `${TOPICS}${slug}`, title, exports: [] });
    }
    const { exportClause: clause } = statement;
    for (const { name } of clause && ts.isNamedExports(clause) ? clause.elements : []) {
      const alias = checker.getSymbolAtLocation(name);
      const declaration = alias && checker.getAliasedSymbol(alias).declarations?.[0];
      if (!declaration) throw new Error(`type-utils exports ${name.text} but does not declare it.`);
      topics.at(-1)?.exports.push({ name: name.text, declaration });
    }
  }
  return topics;
}

function entryOf(name: string, declaration: ts.Declaration, addresses: ApiAddresses): string[] {
  const hasMembers = ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  const members = hasMembers ? [...declaration.members].filter(isPublic) : [];
  const { summary, examples } = commentOf(declaration);
  const code = [...[declaration, ...members].map(signatureOf), ...examples].join('\n');
  const links = linksIn(code, addresses, name);
  return [
    `## \`${name}\` {#${name}}`,
    codeBlock(signatureOf(declaration)),
    summary,
    members.map(memberLine).join('\n'),
    ...examples.map((example) => codeBlock(example, ' title="Example"')),
    ...(links.length > 0 ? [`See also ${links.join(', ')}.`] : []),
  ];
}

function isPublic(member: ts.ClassElement | ts.TypeElement): boolean {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    member.name !== undefined &&
    !ts.isPrivateIdentifier(member.name) &&
    (ts.getCombinedModifierFlags(member) & hidden) === 0 &&
    !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal')
  );
}

function memberLine(member: ts.Declaration): string {
  const signature = signatureOf(member)
    .replace(/^get (\w+)\(\)/, 'readonly $1')
    .replace(/\s+/g, ' ')
    .replace(/;$/, '');
  const summary = commentOf(member).summary.replace(/\s+/g, ' ');
  return `- \`\` ${signature} \`\`${summary && `<br/>${summary}`}`;
}

/** A declaration up to its body. */
function signatureOf(declaration: ts.Declaration): string {
  const file = declaration.getSourceFile();
  // A memoized function is a constant, and is shown as the function inside.
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const inner =
    value && ts.isCallExpression(value) ? value.arguments.find(ts.isArrowFunction) : undefined;
  if (inner && ts.isVariableDeclaration(declaration)) {
    const head = file.text.slice(inner.getStart(), inner.equalsGreaterThanToken.getStart());
    return `function ${declaration.name.getText()}${head.trim()}`;
  }
  const { body, members } = declaration as { body?: ts.Node; members?: ts.NodeArray<ts.Node> };
  const end = body?.getStart() ?? (members && members.pos - 1);
  const text =
    end === undefined && !ts.isTypeAliasDeclaration(declaration)
      ? printer.printNode(ts.EmitHint.Unspecified, declaration, file)
      : file.text.slice(declaration.getStart(), end ?? declaration.end);
  return text.replace(/^export /, '').trim();
}

function commentOf(declaration: ts.Declaration): { summary: string; examples: string[] } {
  const comment = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
  const textOf = (node?: ts.JSDoc | ts.JSDocTag): string =>
    ts.getTextOfJSDocComment(node?.comment) ?? '';
  const tags = [...(comment?.tags ?? [])];
  const isExample = ({ tagName }: ts.JSDocTag): boolean => tagName.text === 'example';
  const notes = tags
    .filter((tag) => !isExample(tag))
    .map((tag) => {
      const label = ts.isJSDocParameterTag(tag) ? `\`${tag.name.getText()}\`` : tag.tagName.text;
      return `_${label}:_ ${textOf(tag)}`;
    });
  return {
    summary: [textOf(comment), ...notes].join('\n\n'),
    examples: tags.filter(isExample).map(textOf),
  };
}

function codeBlock(code: string, tags = ''): string {
  return `\`\`\`ts${tags}\n${code}\n\`\`\``;
}
