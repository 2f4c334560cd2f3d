/* Finds a Java that is new enough, by its file 'release' and without starting it. */
#include "launcher.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OLDEST = 21 };

/* Says what was wrong with the first Java that was passed over. */
static Text passed_over;

static bool is_fit(Text folder)
{
    FILE *file = folder && exists(format(L"%ls\\bin\\java.exe", folder)) ? _wfopen(format(L"%ls\\release", folder), L"r") : NULL;
    if (!file) {
        return false;
    }
    int version = 0;
    char processor[32] = "x86_64";
    char line[4096];
    while (fgets(line, sizeof line, file)) {
        if (sscanf(line, "JAVA_VERSION=\"1.%d", &version) != 1) {
            sscanf(line, "JAVA_VERSION=\"%d", &version);
        }
        sscanf(line, "OS_ARCH=\"%31[^\"]", processor);
    }
    fclose(file);
    bool for_x64 = strcmp(processor, "x86_64") == 0 || strcmp(processor, "amd64") == 0;
    if (version >= OLDEST && for_x64) {
        return true;
    }
    if (!passed_over) {
        passed_over = version < OLDEST ? format(L": the one in %ls is Java %d", folder, version)
                                       : format(L": the one in %ls is not for x64", folder);
    }
    return false;
}

static Text on_path(void)
{
    for (Text entry = variable(L"PATH"); entry && *entry;) {
        int length = wcscspn(entry, L";");
        wchar_t folder[MAX_PATH];
        DWORD size = GetFullPathNameW(format(L"%.*ls\\..", length, entry), MAX_PATH, folder, NULL);
        if (length > 0 && size > 0 && size < MAX_PATH && is_fit(folder)) {
            return format(L"%ls", folder);
        }
        entry += length + (entry[length] == L';');
    }
    return NULL;
}

/* Installers put Java into ROOT\VENDOR\VERSION, and not all of them set a variable. */
static Text under(Text root)
{
    for (Text *vendor = matches(root, L"*"); *vendor; vendor++) {
        for (Text *folder = matches(*vendor, L"*"); *folder; folder++) {
            if (is_fit(*folder)) {
                return *folder;
            }
        }
    }
    return NULL;
}

/* Looks in the installation, in JAVA_HOME, on the PATH, and in the usual folders. */
Text find_java(Text home, Text *complaint)
{
    Text own = format(L"%ls\\runtime", home);
    Text found = is_fit(own) ? own : is_fit(variable(L"JAVA_HOME")) ? variable(L"JAVA_HOME") : on_path();
    if (!found && variable(L"ProgramFiles")) {
        found = under(variable(L"ProgramFiles"));
    }
    if (!found && variable(L"LOCALAPPDATA")) {
        found = under(format(L"%ls\\Programs", variable(L"LOCALAPPDATA")));
    }
    *complaint = format(L"Java %d or later was not found%ls. Install one, such as Temurin, or use the package that has with-java in its name.",
        OLDEST, passed_over ? passed_over : L"");
    return found;
}
