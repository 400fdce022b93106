export const NUSHELL_FOLDER: string;
