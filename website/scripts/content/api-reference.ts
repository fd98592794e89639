import fs from 'node:fs';
import path from 'node:path';

import ts from 'typescript';

import { REPOSITORY } from '../folders';
import type { Page } from './page';

const PACKAGE = path.join(REPOSITORY, 'packages/type-utils');

const printer = ts.createPrinter({ removeComments: true });

/** The package's README, and then each public export with its doc comment. */
export function apiReference(): Page {
  const entries = ['index', 'syntax'].map((name) => path.join(PACKAGE, `src/${name}.ts`));
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts'],
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const statements = entries.flatMap(
    (entry) => program.getSourceFile(entry)?.statements.filter(ts.isExportDeclaration) ?? [],
  );
  const sections = statements.flatMap((statement) => {
    // A comment just above a group of exports names the group.
    const group = /\/\/ (.*)\nexport/.exec(statement.getFullText())?.[1];
    const { exportClause: clause } = statement;
    const entries = (clause && ts.isNamedExports(clause) ? clause.elements : []).flatMap(
      ({ name }) => {
        const alias = checker.getSymbolAtLocation(name);
        const declaration = alias && checker.getAliasedSymbol(alias).declarations?.[0];
        if (!declaration)
          throw new Error(`type-utils exports ${name.text} but does not declare it.`);
        return entryOf(name.text, declaration);
      },
    );
    return group === undefined ? entries : [`## ${group}`, ...entries];
  });
  const source = path.join(PACKAGE, 'README.md');
  const introduction = fs.readFileSync(source, 'utf8').replace(/^# .*/, '# type-utils reference');
  return { id: 'docs/type-utils', source, markdown: [introduction, ...sections].join('\n\n') };
}

function entryOf(name: string, declaration: ts.Declaration): string[] {
  const hasMembers = ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  const members = hasMembers ? [...declaration.members].filter(isPublic) : [];
  const { summary, examples } = commentOf(declaration);
  return [
    `### \`${name}\``,
    codeBlock(signatureOf(declaration)),
    summary,
    members.map(memberLine).join('\n'),
    ...examples.map((example) => codeBlock(example, ' title="Example"')),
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
