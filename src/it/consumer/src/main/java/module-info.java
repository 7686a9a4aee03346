module example {
    requires dev.knotwork;
}
