import { engineOverride, TypeService } from '@veritype/type-utils/internal';

new TypeService({ engine: engineOverride(), throwsOnUnmatchedNode: true }).makeCurrent();
