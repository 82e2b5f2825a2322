#!/usr/bin/python3
"""The yardstick: each benchmark job in NumPy and SciPy, tuned as far as they reasonably go.

    baseline.py classic|standard|stolt|kirchhoff IN.rd3 OUT.npy|OUT.bin
    baseline.py compare A B

`compare` prints the largest difference between two outputs, as a share of the largest value.
"""
import sys
from pathlib import Path

import numpy as np

STRIP = 128  # traces that stay in the cache together
VELOCITY = 0.1  # m/ns


def load(path):
    """The traces as float32, the sample interval in ns and the trace spacing in m."""
    pairs = (line.split(":", 1) for line in path.with_suffix(".rad").read_text().splitlines())
    header = {key: value for key, value in pairs}
    counts = np.fromfile(path, "<i2").reshape(-1, int(header["SAMPLES"]))
    return counts.astype("<f4"), 1000 / float(header["FREQUENCY"]), float(header["DISTANCE INTERVAL"])


def save(traces, path):
    if path.suffix == ".npy":
        return np.save(path, traces)
    rows = np.empty(traces.shape[::-1], "<f4")
    for strip in strips(traces):
        rows[:, strip] = traces[strip].T
    rows.tofile(path)


def strips(traces):
    return (slice(start, start + STRIP) for start in range(0, len(traces), STRIP))


def window_sizes(length, half):
    middle = np.arange(length)
    return np.minimum(middle + half + 1, length) - np.maximum(middle - half, 0)


def classic(traces, dt, dx, half=30):
    count, samples = traces.shape
    time_us = (np.arange(samples) + 1) * dt / 1000
    gain = (135 * time_us + np.exp(20 * time_us)).astype("f4")
    tail = round(0.65 * samples) - 1

    # A loop over traces beats cumsum and uniform_filter1d, which stride through memory.
    out = np.empty_like(traces)
    window = traces[:half].sum(axis=0, dtype="f8")
    for j, size in enumerate(window_sizes(count, half).tolist()):
        if j + half < count:
            window += traces[j + half]
        if j > half:
            window -= traces[j - half - 1]
        out[j] = window * (1 / size)

    for strip in strips(traces):
        part = np.subtract(traces[strip], out[strip], out=out[strip])
        part *= gain
        sigma = part[:, tail:].std(axis=1, ddof=1)[:, None]
        swing = part - part.mean(axis=1)[:, None]
        part -= np.minimum(np.maximum(swing, -sigma, out=swing), sigma, out=swing)
    return out


def standard(traces, dt, dx):
    from scipy import ndimage, signal

    def window_mean(values, window_ns):
        half = round(window_ns / (2 * dt))
        means = ndimage.uniform_filter1d(values, 2 * half + 1, mode="constant")
        means *= ((2 * half + 1) / window_sizes(values.shape[1], half)).astype("f4")
        return means

    band = signal.butter(4, (200, 900), "bandpass", fs=1000 / dt, output="sos").astype("f4")
    for strip in strips(traces):
        part = signal.sosfiltfilt(band, traces[strip] - window_mean(traces[strip], 4.6))
        traces[strip] = part / np.sqrt(np.maximum(window_mean(part * part, 9.1), 1e-20))
    return traces


def stolt(traces, dt, dx):
    from scipy import fft

    count, samples = traces.shape
    width = fft.next_fast_len(count + count // 4)
    spectrum = fft.fft(fft.rfft(traces, 2 * samples, workers=-1), width, axis=0, workers=-1)
    bins = np.arange(samples + 1, dtype="f4")
    sideways = (fft.fftfreq(width, dx) * VELOCITY * samples * dt).astype("f4")[:, None]
    for strip in strips(spectrum):
        source = np.hypot(bins, sideways[strip])
        below = np.minimum(source, samples - 1).astype("i4")
        lower, upper = (np.take_along_axis(spectrum[strip], at, 1) for at in (below, below + 1))
        slant = np.where(source <= samples, bins / np.maximum(source, 1e-6), 0)
        spectrum[strip] = (lower + (upper - lower) * (source - below.astype("f4"))) * slant
    moved = fft.ifft(spectrum, axis=0, workers=-1, overwrite_x=True)[:count]
    return fft.irfft(moved, workers=-1)[:, :samples]


def kirchhoff(traces, dt, dx, reach=256):
    from scipy import fft

    count, samples = traces.shape
    root = np.sqrt(2 * np.pi * fft.rfftfreq(2 * samples, dt)) * np.exp(-0.25j * np.pi)
    derived = fft.irfft(fft.rfft(traces, 2 * samples, workers=-1) * root.astype("c8"), workers=-1)
    # Upright, so that each step below gathers whole rows.
    panel = np.zeros((samples + 1, count + 2 * reach), "f4")
    panel[:samples, reach:-reach] = derived[:, :samples].T
    image = np.zeros((samples, count), "f4")
    apex = np.arange(1, samples) * dt
    for away in range(reach + 1):
        time = np.hypot(apex, away * dx / (VELOCITY / 2))
        time = time[time <= (samples - 1) * dt * (1 + 1e-12)]
        taper = np.cos(5 * np.pi * max(away / reach - 0.9, 0)) ** 2 if away else 0.5
        weight = taper * apex[: len(time)] / time * dx / (VELOCITY / 2 * np.sqrt(2 * np.pi * time))
        share, row = np.modf(time / dt)
        row = row.astype(int)
        both = panel[:, reach - away :][:, :count] + panel[:, reach + away :][:, :count]
        for step, part in enumerate((1 - share, share)):
            term = both[row + step]
            term *= (weight * part).astype("f4")[:, None]
            image[1 : len(time) + 1] += term
    return np.ascontiguousarray(image.T)


def compare(first, second, margin=0):
    """Leaves out `margin` samples at each end of the traces of a .npy."""
    a, b = (np.load(path) if path.suffix == ".npy" else np.fromfile(path, "<f4") for path in (first, second))
    if a.shape != b.shape:
        sys.exit(f"The shapes differ: {a.shape} and {b.shape}")
    inner = np.s_[..., margin : a.shape[-1] - margin]
    return np.abs(a[inner] - b[inner]).max() / np.abs(b[inner]).max()


if __name__ == "__main__":
    job, source, target = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
    if job == "compare":
        print(compare(source, target, *map(int, sys.argv[4:])))
    else:
        jobs = {run.__name__: run for run in (classic, standard, stolt, kirchhoff)}
        save(jobs[job](*load(source)), target)
