// What bundled code gets for `typescript`, which in the user's project may be version 7.
module.exports = require('@veritype/type-utils/internal').loadClassic();
