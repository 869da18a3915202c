#pragma once

#include <QWidget>

class QListWidget;

namespace orario::ui {

/// A list to tick items in, with a search field. It remembers the order in which they were ticked.
class ItemPicker : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        int id = 0;
        QString name;
    };

    /// The chosen ones are listed first.
    ItemPicker(const QString& name, const std::vector<Entry>& entries, const std::vector<int>& chosen);

Q_SIGNALS:
    void changed(const std::vector<int>& chosen);

private:
    QListWidget* list_;
    std::vector<int> chosen_;
};

} // namespace orario::ui
