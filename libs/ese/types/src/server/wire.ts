/** A task's input or output, as the ENVI Services Engine describes it. */
export interface EseParameter {
  name: string;
  displayName: string;
  description: string;
  /** Such as `DOUBLE`, or `DOUBLE[3,*]` for an array. */
  dataType: string;
  direction: 'INPUT' | 'OUTPUT';
  parameterType: 'required' | 'optional';
  defaultValue?: unknown;
  choiceList?: readonly unknown[];
  min?: number | bigint;
  max?: number | bigint;
  step?: number;
}

export interface EseTask {
  name: string;
  displayName: string;
  description: string;
  executionType: 'synchronous' | 'asynchronous';
  parameters: EseParameter[];
}

export interface EseJob {
  jobId: number;
  /** A cancelled job has failed. */
  jobStatus: 'esriJobSubmitted' | 'esriJobExecuting' | 'esriJobSucceeded' | 'esriJobFailed';
  jobStatusURL: string;
  /** From 0 to 100. */
  jobProgress: number;
  jobProgressMessage: string;
  jobErrorMessage: string;
  jobRoute: string;
  taskName: string;
  serviceName: string;
  inputs: Record<string, unknown>;
  /** Empty until the job has succeeded. */
  results: { name: string; paramName: string; dataType: string; value: unknown }[];
  messages: { type: string; description: string }[];
}

/** A file or folder that a server holds. */
export interface FileEntry {
  name: string;
  isFolder: boolean;
  bytes: number;
  /** Epoch milliseconds. */
  modifiedAt: number;
  url: string;
}
