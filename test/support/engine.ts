/**
 * Flags for a Node that runs tests or a compiler. Left alone, Node 20 spends a quarter of the suite's processor time on
 * optimizing code that is seldom run again. With this, a function must run ten times as long to be optimized.
 * Later versions have no such flag, and would refuse to start.
 */
export const OPTIMIZE_LATE = process.versions.node.startsWith('20.') ? ['--interrupt-budget=700000'] : [];
