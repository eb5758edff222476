#pragma once

#include <string_view>

namespace orbita {

// A SOFA file is an HDF5 file. libmysofa trusts the sizes and addresses in it, so this looks for
// damage first. Throws a SofaRefusal.
void checkHdf5(std::string_view bytes);

} // namespace orbita
