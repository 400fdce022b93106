export const PRIVATE_MEMBERS: string[];
