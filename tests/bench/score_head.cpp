// For scripts/score-head: how closely RoomBinaural's filters follow the head in a SOFA file.

#include "../dsp/head_score.hpp"
#include "dsp/binaural/fit.hpp"
#include "dsp/binaural/sofa.hpp"

#include <cstdio>
#include <ctime>

namespace {

using namespace orbita;

double secondsSince(std::clock_t start) {
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void print(const test::HeadScore& score) {
    std::printf(" %.2f dB, %.2f dB, %.1f µs |", score.level, score.difference, score.microseconds);
}

} // namespace

int main(int count, char** arguments) {
    const std::clock_t start = std::clock();
    const SofaResult read = readSofa(count > 1 ? arguments[1] : "", EarFilters::kFittedRate);
    const double reading = secondsSince(start);
    if (!read.message.empty())
        std::fprintf(stderr, "%s\n", read.message.c_str());
    if (read.error != SofaError::none)
        return 1;
    std::printf("%zu directions. Mean errors of each ear's level, of their difference, and of the "
                "time difference.\n\n| order | all directions | fitted to half, scored on the "
                "others | reading and fitting |\n| --- | --- | --- | --- |\n",
                read.head.directions.size());
    for (const int order : {1, 3, 5, 7}) {
        const std::clock_t before = std::clock();
        const std::optional<EarFilters> whole = fitEarFilters(read.head, order);
        const double seconds = reading + secondsSince(before);
        const std::optional<EarFilters> half = fitEarFilters(test::halfOf(read.head, 0), order);
        if (!whole || !half) {
            std::fprintf(stderr, "The head is silent.\n");
            return 1;
        }
        std::printf("| %d |", order);
        print(test::HeadScore(*whole, read.head));
        print(test::HeadScore(*half, test::halfOf(read.head, 1)));
        std::printf(" %.2f s |\n", seconds);
    }
    return 0;
}
