import { Failure } from '../failure';
import { isListValue, kindOfValue } from '../spec-code/data';
import { keyToken, numberToken, pathTo, stringToken } from './tokens';

/** The few kinds of expression that any value is written in. */
export type Syntax =
  | { kind: 'token'; text: string }
  | { kind: 'array'; items: Syntax[] }
  | { kind: 'object'; fields: [key: string, value: Syntax][] }
  | { kind: 'call'; callee: string; argument: Syntax };

export interface SyntaxOptions {
  /** Keeps keys in their order, which code may depend on. Otherwise they are sorted. */
  keepOrder?: boolean;
  /** What each promise in the value came to. */
  settled?: ReadonlyMap<unknown, PromiseSettledResult<unknown>>;
}

const ERROR_CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

const token = (text: string): Syntax => ({ kind: 'token', text });
const array = (items: Syntax[]): Syntax => ({ kind: 'array', items });
const call = (callee: string, argument: Syntax): Syntax => ({ kind: 'call', callee, argument });

/** An expression that evaluates to a copy of the value. Fails with the path of what has none. */
export function syntaxOf(root: unknown, rootPath: string, options: SyntaxOptions = {}): Syntax {
  const parents: unknown[] = [];
  const keys: unknown[] = [];

  function refuse(what: string): never {
    const path = keys.reduce<string>(pathTo, rootPath);
    throw new Failure(`${path} is ${what}, which cannot be written in a spec. Use plain data.`);
  }

  function member(value: unknown, key: unknown): Syntax {
    keys.push(key);
    const syntax = anything(value);
    keys.pop();
    return syntax;
  }

  function anything(value: unknown): Syntax {
    if (typeof value === 'string') return token(stringToken(value));
    if (typeof value === 'number') return token(numberToken(value));
    if (typeof value === 'bigint') return token(`${value}n`);
    if (typeof value === 'function') refuse('a function');
    if (typeof value === 'symbol') refuse(`a symbol (${value.description ?? 'unnamed'})`);
    if (typeof value !== 'object' || value === null) return token(String(value));
    if (parents.includes(value)) refuse('a circular reference');
    parents.push(value);
    const syntax = isListValue(value) ? list(value) : container(value);
    parents.pop();
    return syntax;
  }

  function list(value: ArrayLike<unknown>): Syntax {
    const kind = kindOfValue(value);
    if (kind === 'Array') return array(Array.from(value, member));
    const single = (item: unknown): Syntax => token(numberToken(item as number, Math.fround));
    const items = array(Array.from(value, kind === 'Float32Array' ? single : anything));
    return call(Buffer.isBuffer(value) ? 'Buffer.from' : `new ${kind}`, items);
  }

  function container(value: object): Syntax {
    const kind = kindOfValue(value);
    switch (kind) {
      case 'Object':
        return object(value);
      case 'Map': {
        const entries = [...(value as Map<unknown, unknown>)];
        return call('new Map', array(entries.map(([k, v]) => array([anything(k), member(v, k)]))));
      }
      case 'Set':
        return call('new Set', array([...(value as Set<unknown>)].map(member)));
      case 'Date':
        return call(
          'new Date',
          anything(Number.isNaN(Number(value)) ? NaN : (value as Date).toJSON()),
        );
      case 'RegExp':
        return token(RegExp.prototype.toString.call(value));
      case 'Error':
        return error(value as Error);
      case 'Promise': {
        const end = options.settled?.get(value) ?? refuse('a pending promise');
        if (end.status === 'rejected') return call('Promise.reject', anything(end.reason));
        return call('Promise.resolve', anything(end.value));
      }
      default:
        return refuse(`an object of class ${kind}`);
    }
  }

  function error(value: Error): Syntax {
    const { name } = ERROR_CLASSES.find((known) => known.name === value.name) ?? Error;
    if (value.name !== name || Object.keys(value).length > 0 || 'cause' in value) {
      refuse('an error with fields of its own');
    }
    return call(`new ${name}`, anything(value.message));
  }

  function object(value: object): Syntax {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype && Object.getPrototypeOf(prototype) !== null) {
      refuse(`an object of class ${value.constructor.name}`);
    }
    if (Object.getOwnPropertySymbols(value).length > 0) refuse('an object with symbol keys');
    const names = options.keepOrder ? Object.keys(value) : Object.keys(value).sort();
    const fields = names.map((name): [string, Syntax] => [
      keyToken(name),
      member(Reflect.get(value, name), name),
    ]);
    if (!prototype) fields.unshift(['__proto__', token('null')]);
    return { kind: 'object', fields };
  }

  return anything(root);
}

/** The expression on one line. */
export function flatSource(syntax: Syntax): string {
  switch (syntax.kind) {
    case 'token':
      return syntax.text;
    case 'array':
      return `[${syntax.items.map(flatSource).join(', ')}]`;
    case 'call':
      return `${syntax.callee}(${flatSource(syntax.argument)})`;
    case 'object': {
      const fields = syntax.fields.map(([key, value]) => `${key}: ${flatSource(value)}`);
      return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
    }
  }
}
