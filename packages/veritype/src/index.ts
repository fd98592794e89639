import * as config from '@veritype/config';

export * from '@veritype/config';

const veritype: typeof config = { ...config };

export default veritype;
