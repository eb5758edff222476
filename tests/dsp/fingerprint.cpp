// Prints a checksum of what each kernel gives, by which two processors can be compared.

#include "bank_rig.hpp"
#include "dsp/flows/taylor_stepper.hpp"
#include "dsp/maps/orbit.hpp"
#include "oscillator_rig.hpp"
#include "pan_rig.hpp"
#include "room_rig.hpp"

#include <iostream>

namespace orbita::test {
namespace {

template <typename Number>
void print(const char* kind, const char* name, const std::vector<Number>& numbers) {
    std::uint64_t hash = 0;
    for (const double number : numbers)
        hash = (hash ^ (hash >> 29) ^ bitsAs<std::uint64_t>(number)) * 1099511628211U;
    std::cout << kind << ' ' << name << ' ' << hash << '\n';
}

void printSystems() {
    std::vector<double> values(100000);
    for (int number = 0; findMap(number) != nullptr; ++number) {
        const Map& map = *findMap(number);
        Orbit orbit(map, map.revival.lowestX, map.revival.y);
        for (double& value : values) {
            orbit.step(map.defaults);
            value = orbit.value();
        }
        print("map", map.name, values);
    }
    for (int number = 0; findFlow(number) != nullptr; ++number) {
        const Flow& flow = *findFlow(number);
        TaylorStepper stepper(flow, flow.defaults, {1, 0.1, 2});
        for (double& value : values) {
            stepper.step();
            value = stepper.start()[0];
        }
        print("flow", flow.name, values);
    }
}

void printSounds() {
    for (int system = 0; system < kNumModels; ++system) {
        const Flow& flow = modelOf(system).flow();
        print("oscillator", flow.name, OscillatorRig({system, 2500.0, flow.defaults[0]}).play(1));
        print("bank", flow.name, BankRig<4>(system, {{2500, 0.5F}}).play(1)[0]);
    }
    PanRig pan({{0, 1, 2, 3}, true, PanLaw::Power});
    Samples gains;
    for (int block = 0; block < 1000; ++block) {
        const auto blocks = pan.process(static_cast<float>(block * block) * 1e-5F, 3);
        gains.push_back(static_cast<float>(PanRig::gain(blocks, 0, 40)));
    }
    print("panner", "path", gains);
    RoomRig room;
    room.settings.doppler = Doppler::Speaker;
    room.settings.hasReverb = true;
    print("panner", "room",
          room.run(
              1,
              [](double time) {
                  return Vector3{3, 9 * time - 4, 1};
              },
              sine(440))[0]);
}

} // namespace
} // namespace orbita::test

int main() {
    orbita::test::printSystems();
    orbita::test::printSounds();
}
