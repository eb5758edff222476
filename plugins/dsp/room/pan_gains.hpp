#pragma once

#include "dsp/room/hall.hpp"
#include "dsp/vectors.hpp"

namespace orbita {

// The numbers are the `law` input of the UGens.
enum class RoomLaw { Window = 0, Vbap = 1, Dbap = 2 };

// Turns the position of a source into a gain for each output of a hall.
//
// Every law is whole within the speakers' distance and falls as 1 / D beyond. Near the listener,
// where a direction would flip, the spread rises to 1 by itself.
class PanGains {
public:
    PanGains(const Hall& hall, RoomLaw law) : hall_(hall), law_(law) {}

    // `spread` runs from 0, a point, to 1, all outputs alike.
    void place(Vector3 position, double spread, Slice<float> gains);

    // For the position placed last: what the reverberator gets of the sound, as a part for all
    // directions and then parts along x, y and z.
    Float4 send() const;

private:
    void window(Slice<float> gains) const;
    void vbap(Slice<float> gains);
    void dbap(Vector3 position, Slice<float> gains);
    void widen(Slice<float> gains) const;
    const Hall::Triangle& findTriangle();
    double openingRadius() const;

    const Hall& hall_;
    RoomLaw law_;
    Vector3 direction_;
    double distance_ = 0;
    double fall_ = 1;
    // 1 less the spread.
    double focus_ = 1;
    int triangle_ = 0;
};

} // namespace orbita
