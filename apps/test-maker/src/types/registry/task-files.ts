/** The JSON of an IDL task file whose routine has the task's name. */
export function idlTask(name: string, parameters: object[] = [], keys: object = {}): object {
  const head = { name, schema: 'idltask_1.2', base_class: 'IDLTaskFromProcedure', routine: name };
  return { ...head, parameters, ...keys };
}

export function idlFile(...about: Parameters<typeof idlTask>): string {
  return JSON.stringify(idlTask(...about));
}

export function input(name: string, type: string, keys: object = {}): object {
  return { name, type, ...keys };
}

export function output(name: string, type: string, keys: object = {}): object {
  return { name, type, direction: 'output', required: true, ...keys };
}

export function eseParameter(name: string, dataType: string, keys: object = {}): object {
  return {
    name,
    displayName: name,
    dataType,
    direction: 'input',
    parameterType: 'required',
    ...keys,
  };
}
