export { redirect } from '../agents/internal.js';
