import { Subcommand } from 'argclass/auto';
import { AddProject } from './add.js';
import { Archive } from './archive.js';
import { List } from './list.js';
import { Rate } from './rate.js';
import { Rename } from './rename.js';

/** Manage projects. */
export class Projects {
  @Subcommand({ default: true }) list?: List;
  @Subcommand() add?: AddProject;
  @Subcommand() rate?: Rate;
  @Subcommand() rename?: Rename;
  @Subcommand() archive?: Archive;
}
