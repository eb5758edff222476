#include "dsp/binaural/hdf5_check.hpp"

#include "dsp/binaural/sofa_refusal.hpp"

namespace orbita {

void checkHdf5(std::string_view bytes) {
    if (bytes.substr(0, 8) != "\x89HDF\r\n\x1a\n")
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file.");
}

} // namespace orbita
