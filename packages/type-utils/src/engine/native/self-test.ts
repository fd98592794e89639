import path from 'node:path';

import type { InstalledPackage } from '../installed-package';
import type { Checker } from '../model/checker';
import { Host } from '../service/host';
import { toCompilerPath } from '../paths';
import { NativeCompiler } from './compiler';
import { loadNative } from './load';

const CALL = 'pick({ id: 7 })';
const TEXT = `/** é */ declare function pick(item: { id: 7 }): 'ok'; ${CALL};`;
const EXPECTED = ['pick', 'ok', '{ id: 7; }', 'id: 7', '7'].join();

/**
 * Whether a compiler answers as we expect. Its protocol is not stable from release to release.
 * It throws for one that does not start.
 */
export function passesSelfTest(installed: InstalledPackage): boolean {
  const fileName = toCompilerPath(path.join(installed.directory, 'veritype-self-test.ts'));
  const options = { noLib: true, types: [] };
  const config = { fileNames: [fileName], options, references: [], errors: [] };
  const compiler = new NativeCompiler(loadNative(installed), new Host({ watchesDisk: false }));
  try {
    const program = compiler.openProgram(
      { ...config, path: undefined },
      new Map([[fileName, TEXT]]),
    );
    return answersOf(program.checker, fileName).join() === EXPECTED;
  } catch {
    return false;
  } finally {
    compiler.close();
  }
}

/** One answer by each way in which the driver names a node, a type, a symbol or a signature. */
function answersOf({ registry }: Checker, fileName: string): unknown[] {
  const file = registry.driver.openFile(fileName);
  if (!file) return [];
  const { tree, questions } = file;
  const placeOf = (text: string): unknown => {
    const start = TEXT.lastIndexOf(text);
    return tree.covering(start, start + text.length)[0];
  };
  const signature = registry.signature(questions.signatureAt(placeOf(CALL)));
  const property = signature?.parameterTypes[0]?.properties[0];
  return [
    questions.symbolAt(placeOf('pick'))?.name,
    registry.type(questions.typeAt(placeOf(CALL)))?.value,
    registry.type(questions.contextualTypeAt(placeOf('{ id: 7 }')))?.text,
    property?.declarations[0]?.text,
    property?.type.text,
  ];
}
