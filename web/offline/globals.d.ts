/** The page's version, and the files that it needs. */
declare const DEPLOYMENT: { version: string; files: { name: string; integrity: string }[] };
