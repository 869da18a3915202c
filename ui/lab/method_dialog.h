#pragma once

#include "core/jobs/study.h"

class QWidget;

namespace orario::ui {

/// Lets the user pick any method for the Start button, and set its parameters. Nothing if they cancel.
std::optional<Contender> askForMethod(const Contender& current, QWidget* parent);

} // namespace orario::ui
