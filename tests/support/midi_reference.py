"""An independent reading of MIDI files, with mido.

Usage: midi_reference.py FILE [SEED]

Prints a line for each note that sounds: its start and its end in seconds, and its pitch and its
amplitude at the start. With a seed, it first writes a random file.
"""

import random
import sys
from dataclasses import dataclass, field

import mido

SUSTAIN, SOSTENUTO, RESET = 64, 66, 121


@dataclass
class Note:
    start: float
    key: int
    pitch: float
    amplitude: float
    end: float | None = None
    is_down: bool = True
    is_caught: bool = False


@dataclass
class Channel:
    controllers: dict[int, int] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    wheel: float = 0
    bend_range: int = 2

    def is_down(self, pedal: int) -> bool:
        return self.controllers.get(pedal, 0) >= 64

    def strike(self, now: float, key: int, velocity: int) -> Note:
        levels = velocity * self.controllers.get(7, 127) * self.controllers.get(11, 127)
        note = Note(now, key, key + self.wheel * self.bend_range, (levels / 127**3) ** 2)
        self.notes.append(note)
        return note

    def lift(self, key: int) -> None:
        for note in [note for note in self.notes if note.is_down and note.key == key][:1]:
            note.is_down = False

    def control(self, number: int, value: int) -> None:
        if number == SOSTENUTO and not self.is_down(SOSTENUTO):
            for note in self.notes:
                note.is_caught = note.is_down
        self.controllers[number] = value
        if number == 6 and self.controllers.get(100) == self.controllers.get(101) == 0:
            self.bend_range = value
        elif number in (98, 99):
            self.controllers.update({100: 127, 101: 127})
        elif number == RESET:
            self.controllers = {7: self.controllers.get(7, 127)}
            self.wheel = 0
        elif number >= 123:
            for note in self.notes:
                note.is_down = False

    def damp(self, now: float) -> None:
        for note in self.notes:
            is_caught = note.is_caught and self.is_down(SOSTENUTO)
            if not (note.is_down or is_caught or self.is_down(SUSTAIN)):
                note.end = now
        self.notes = [note for note in self.notes if note.end is None]


def read(path: str) -> list[tuple[float, float, float, float]]:
    channels = [Channel() for _ in range(16)]
    notes = []
    now = 0.0
    for message in mido.MidiFile(path):
        now += message.time
        if message.is_meta or not hasattr(message, "channel"):
            continue
        channel = channels[message.channel]
        if message.type == "note_on" and message.velocity > 0:
            notes.append(channel.strike(now, message.note, message.velocity))
        elif message.type in ("note_on", "note_off"):
            channel.lift(message.note)
        elif message.type == "pitchwheel":
            channel.wheel = message.pitch / (8191 if message.pitch > 0 else 8192)
        elif message.type == "control_change":
            channel.control(message.control, message.value)
        channel.damp(now)
    return [(n.start, now if n.end is None else n.end, n.pitch, n.amplitude) for n in notes]


def random_controllers(dice: random.Random) -> list[tuple[int, int]]:
    return dice.choice(
        [
            [(SUSTAIN, dice.randrange(100))],
            [(SOSTENUTO, dice.randrange(128))],
            [(dice.choice([7, 11]), dice.randrange(128))],
            [(dice.choice([RESET, 123, 124, 1, 10]), 0)],
            [(101, 0), (100, 0), (6, dice.randrange(49))],
            [(99, 1), (98, 8), (6, dice.randrange(128))],
        ]
    )


def random_track(dice: random.Random) -> mido.MidiTrack:
    """Few keys, channels and ticks, so that notes overlap and messages coincide."""
    timed = []
    for _ in range(40):
        tick, channel = 40 * dice.randrange(100), dice.randrange(3)
        key = {"channel": channel, "note": dice.randrange(60, 63)}
        off = mido.Message(dice.choice(["note_on", "note_off"]), velocity=0, **key)
        timed.append((tick, mido.Message("note_on", velocity=dice.randrange(1, 128), **key)))
        timed.append((tick + 40 * dice.randrange(20), off))
        tick = 40 * dice.randrange(120)
        for number, value in random_controllers(dice):
            control = mido.Message("control_change", channel=channel, control=number, value=value)
            timed.append((tick, control))
        wheel = mido.Message("pitchwheel", channel=channel, pitch=dice.randrange(-8192, 8192))
        tempo = mido.MetaMessage("set_tempo", tempo=dice.randrange(200_000, 900_000))
        timed.append((40 * dice.randrange(120), dice.choice([wheel, wheel, tempo])))
    track, last = mido.MidiTrack(), 0
    for tick, message in sorted(timed, key=lambda pair: pair[0]):
        track.append(message.copy(time=tick - last))
        last = tick
    return track


def write(path: str, seed: int) -> None:
    dice = random.Random(seed)
    song = mido.MidiFile(ticks_per_beat=dice.choice([96, 480, 1000]))
    song.tracks.extend(random_track(dice) for _ in range(dice.randint(1, 4)))
    song.save(path)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        write(sys.argv[1], int(sys.argv[2]))
    for row in read(sys.argv[1]):
        print(*(f"{number:.9f}" for number in row))
