#pragma once

#include "dsp/binaural/sofa.hpp"

#include <stdexcept>
#include <string>

namespace orbita {

// Thrown by the steps of readSofa, which catches it. The text is to follow the file's name.
class SofaRefusal : public std::runtime_error {
public:
    SofaRefusal(SofaError error, const std::string& text)
        : std::runtime_error(text), error_(error) {}

    static SofaRefusal broken(const std::string& reason) {
        return {SofaError::broken, "is broken: " + reason + "."};
    }

    static SofaRefusal notAHead(const std::string& reason) {
        return {SofaError::notAHead, "is not a head's response: " + reason + "."};
    }

    SofaError error() const { return error_; }

private:
    SofaError error_;
};

} // namespace orbita
