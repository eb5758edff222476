#include "dsp/flows/taylor.hpp"

#include <cmath>

namespace orbita {

double Sine::operator()(const Polynomial& angle, int k) {
    sine_[k] = k == 0 ? std::sin(angle[0]) : 0;
    cosine_[k] = k == 0 ? std::cos(angle[0]) : 0;
    for (int i = 1; i <= k; ++i) {
        const double slope = angle[i] * i / k;
        sine_[k] += slope * cosine_[k - i];
        cosine_[k] -= slope * sine_[k - i];
    }
    return sine_[k];
}

// Newton's method from the chord, kept inside an interval that holds the root.
double crossingTime(const Polynomial& polynomial, double level, double end) {
    const Polynomial slope = derivative(polynomial);
    const double first = polynomial[0] - level;
    double early = 0;
    double late = end;
    double time = end * first / (polynomial[0] - evaluate(polynomial, end));
    for (int round = 0; round < 24; ++round) {
        const double miss = evaluate(polynomial, time) - level;
        (miss * first > 0 ? early : late) = time;
        const double better = time - miss / evaluate(slope, time);
        if (!(better >= early && better <= late))
            time = 0.5 * (early + late);
        else if (std::abs(better - time) < 1e-4 * end)
            return better;
        else
            time = better;
    }
    return time;
}

} // namespace orbita
