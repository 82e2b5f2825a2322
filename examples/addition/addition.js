// From this folder: gpr task run addition a=2 b=2

export default function addition({ A, B }) {
  return { C: A + B };
}
