import { createRequire } from 'node:module';

createRequire(import.meta.url)('./type-service.ts');
