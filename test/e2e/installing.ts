import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { project, REPOSITORY, temporaryFolder } from '../helpers/project.js';

/** The path of a fresh tarball. */
export function packed(folder) {
  const destination = temporaryFolder();
  execSync(`npm pack --pack-destination "${destination}"`, { cwd: folder, stdio: 'pipe' });
  return path.join(destination, fs.readdirSync(destination)[0]);
}

/** A git repository that holds this one's files as they are now, committed or not. */
export function cloneOfWorkingTree() {
  const clone = project();
  const listed = execSync('git ls-files -z --cached --others --exclude-standard', {
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
  for (const file of listed.split('\0').filter((each) => each && fs.existsSync(path.join(REPOSITORY, each)))) {
    fs.cpSync(path.join(REPOSITORY, file), clone.path(file));
  }
  return clone.commit();
}
