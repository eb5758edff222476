// With two copies of Orbita no code of ours can run. But sclang names each class that it finds
// twice, with both paths, and so gives this advice.
Orbita_is_installed_twice__Keep_the_quark_or_the_folder_in_Extensions_and_remove_the_other { }
