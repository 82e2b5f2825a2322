import type { OpenOptions } from '@gpr/formats';
import { Option, type Command } from 'commander';
import { numberArgument } from './number';

/** What {@link addInputOptions} puts among a command's parsed flags. */
export interface InputFlags extends Pick<
  OpenOptions,
  'header' | 'gps' | 'byteOrder' | 'channel' | 'surveyMode'
> {
  timeWindow?: number;
  sampleInterval?: number;
  traceSpacing?: number;
  firstOffset?: number;
}

/** Adds the flags that every command has that reads a profile. */
export function addInputOptions(command: Command): Command {
  const number = (flags: string, about: string): Option =>
    new Option(flags, about).argParser(numberArgument);
  const options = [
    new Option(
      '--header <file>',
      "a header that lies elsewhere, or an ENVI subset's original .rad",
    ),
    new Option('--gps <file>', 'positions from a .cor, NMEA, CSV or GPX file'),
    number('--time-window <ns>', 'time that the samples span, if the header lacks it or is wrong'),
    number('--sample-interval <ns>', 'the same, given as the time between samples'),
    number('--trace-spacing <m>', 'distance between traces, if the header lacks it or is wrong'),
    new Option('--byte-order <order>', 'default: as stated or detected').choices(['little', 'big']),
    number('--channel <n>', 'GSSI channel or ENVI band, from 0'),
    new Option('--survey-mode <mode>', 'gather is CMP or WARR').choices(['reflection', 'gather']),
    number('--first-offset <m>', "antenna offset of a gather's first trace"),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading:'));
  return command;
}

/** Those flags as the options of `openProfile`, which checks them. */
export function inputOptions(flags: InputFlags): OpenOptions {
  const { header, gps, byteOrder, channel, surveyMode } = flags;
  return {
    header,
    gps,
    byteOrder,
    channel,
    surveyMode,
    timeWindowNs: flags.timeWindow,
    sampleIntervalNs: flags.sampleInterval,
    traceSpacingM: flags.traceSpacing,
    firstOffsetM: flags.firstOffset,
  };
}
