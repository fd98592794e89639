// Where the analyses stop. Types can be infinite, and code can be generated at any size.

// Searching a type for a part, or two types for a pair of parts: what lies further is not found.
export const MAX_PARTS_SEARCHED = 500;

// Comparing two types: at the limit they count as comparable, but not as identical or subtypes.
export const MAX_COMPARISON_DEPTH = 100;
export const MAX_COMPARISON_STEPS = 20_000;
/** How often a generic may instantiate itself anew before it counts as growing for ever. */
export const MAX_COMPARISON_RECURRENCES = 5;

// Explaining a mismatch: at the limit it is reported at the outer type.
export const MAX_MISMATCH_DEPTH = 24;
export const MAX_MISMATCH_PAIRS = 2000;

// Turning a type into a shape: the rest stays a name.
export const MAX_SHAPE_OBJECTS = 2000;
export const MAX_SHAPE_DEPTH = 50;
export const MAX_SHAPE_RECURRENCES = 4;

/** Spreading a tuple, as `T extends [0, ...T]` leads back to itself: later elements are unknown. */
export const MAX_VARIADIC_DEPTH = 5;

/** Following constants that combine an enum's flags: the value then counts as a plain number. */
export const MAX_FLAG_PARTS = 500;

/** Following declarations back to one's own initializer: a longer cycle is not found. */
export const MAX_CYCLE_DEPENDENTS = 200;

/** Searching a type for a type parameter: a larger type counts as mentioning it. */
export const MAX_CONSTITUENTS = 400;

/** Matching an argument with a generic parameter: what lies deeper supplies no type argument. */
export const MAX_INFERENCE_DEPTH = 4;

/** Following `void` calls that return one another: the result may then be anything. */
export const MAX_VOID_CALL_DEPTH = 3;

// Proving that an element is there: past these it is not known to be, and nothing casts doubt on it.
export const MAX_ELEMENT_STEPS = 6000;
export const MAX_ELEMENT_DEPTH = 300;
/** How many unknown numbers one inequality may relate. */
export const MAX_INEQUALITY_TERMS = 4;
/** How many variables, operators or calls are followed to where a list or an index comes from. */
export const MAX_ORIGIN_DEPTH = 8;

/** An index that misses a checked bound by more than this is taken to have nothing to do with it. */
export const MAX_BOUND_MISS = 4;

// Tracing what an expression can be: at a limit it is taken to be anything.
export const MAX_TRACE_DEPTH = 200;
export const MAX_TRACE_STEPS = 5000;
export const MAX_MEMBER_STEPS = 400;
export const MAX_EFFECT_CALL_DEPTH = 3;
export const MAX_CONDITIONAL_DEPTH = 4;
export const MAX_COMPARED_VALUES = 256;

// Proving a verdict: at a limit there is no proof, or no declaration to name.
export const MAX_PROOF_STEPS = 2000;
export const MAX_PROOF_DEPTH = 60;
export const MAX_DECLARATION_DEPTH = 24;

// Following a chain of constants or members: what lies further is unknown.
export const MAX_UNIT_CONSTANTS = 8;
export const MAX_CONSTANTS_FOLLOWED = 16;
export const MAX_GUARD_ALIASES = 4;
export const MAX_FEATURE_LINKS = 16;
export const MAX_VARIABLES_FOLLOWED = 2;

/** The compiler follows no longer a chain of constants that stand for a test. */
export const MAX_NARROWING_ALIASES = 5;

/** The trail from a value to an import is short, or else too doubtful to name a culprit. */
export const MAX_ANY_ORIGIN_STEPS = 60;

/** No real reference is this deep, and the paths of a longer chain would take quadratic space. */
export const MAX_REFERENCE_DEPTH = 64;
