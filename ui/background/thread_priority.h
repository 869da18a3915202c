#pragma once

namespace orario::ui {

/// Lets the window's thread go before the calling one, and before the threads that it starts, when cores are short.
void yieldToTheWindow();

} // namespace orario::ui
