#pragma once

#include "core/model/ids.h"

#include <QString>

namespace orario {

/// What every item that a user names has in common.
template <class ItemId>
struct Named {
    ItemId id;
    QString name;
    QString longName;
    QString code;
    QString comment;
    bool operator==(const Named&) const = default;
};

} // namespace orario
