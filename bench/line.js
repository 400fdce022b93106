// The command line that every parser reads, and what each must make of it.
export const LINE = '-vf --name=x --output out.txt --mode=fast --port 8080 -I a -I b p1 p2 p3'.split(' ');

export const EXPECTED = {
  verbose: true,
  force: true,
  name: 'x',
  output: 'out.txt',
  mode: 'fast',
  port: 8080,
  include: ['a', 'b'],
  files: ['p1', 'p2', 'p3'],
};
