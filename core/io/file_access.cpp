#include "core/io/file_access.h"

#include <QFile>

// The system's own calls for files are all here. Qt can set neither a group nor an access list.
#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace orario {

#ifdef Q_OS_UNIX
namespace {

bool copyAccessList([[maybe_unused]] const char* oldPath, [[maybe_unused]] int file) {
#ifdef Q_OS_LINUX
    constexpr auto attribute = "system.posix_acl_access";
    constexpr qsizetype largestAttribute = 65'536;
    QByteArray list(largestAttribute, '\0');
    if (const ssize_t size = getxattr(oldPath, attribute, list.data(), list.size()); size > 0)
        return fsetxattr(file, attribute, list.constData(), size, 0) == 0;
    // The new file may have inherited a list from its folder.
    fremovexattr(file, attribute);
#endif
    return true;
}

} // namespace

bool copyAccessRights(const QString& oldPath, QFileDevice& file) {
    const QByteArray path = QFile::encodeName(oldPath);
    struct stat old{};
    if (stat(path.constData(), &old) != 0)
        return true;
    // Only the superuser may give a file away, and anyone else only to a group of their own.
    if (fchown(file.handle(), old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(file.handle(), static_cast<uid_t>(-1), old.st_gid);
    constexpr mode_t permissionBits = 07777;
    fchmod(file.handle(), old.st_mode & permissionBits);
    // The outcome counts, not the calls: a memory stick refuses them, but gives all its files the same rights.
    struct stat now{};
    return copyAccessList(path.constData(), file.handle()) && fstat(file.handle(), &now) == 0 &&
           now.st_gid == old.st_gid && now.st_mode == old.st_mode;
}
#else
/// On Windows a new file inherits the rights of its folder, which is how folders are shared there.
bool copyAccessRights(const QString& /*oldPath*/, QFileDevice& /*file*/) {
    return true;
}
#endif

} // namespace orario
