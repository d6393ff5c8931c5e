// Describes each configuration of each project, in the form that records.rs reads. It compiles nothing itself.
// The lines are joined into one, so every statement ends in a semicolon, and a comment has a line of its own.
sbt.Command.command("scalacoreImport") { (state: sbt.State) =>
  val build = sbt.Project.extract(state);
  val out = new java.io.PrintWriter(sys.env("SCALACORE_ANSWER"), "UTF-8");
  def put(key: String, value: Any): Unit = out.print(key + 9.toChar + value.toString.replace(10.toChar, 12.toChar) + 10.toChar);
  def path(entry: Any): String = entry match {
    case virtual: xsbti.VirtualFileRef => build.get(sbt.Keys.fileConverter).toPath(virtual).toString;
    case file => file.toString;
  };
  def name(project: sbt.ProjectRef, configuration: String): String =
    project.project + (if (configuration == "compile") "" else "/" + configuration);
  def lineage(configuration: sbt.Configuration): List[String] = configuration.name :: configuration.extendsConfigs.toList.flatMap(lineage);
  // A dependency has mappings such as "compile;test->test". Its main module is seen through any of them.
  def upstream(project: sbt.ProjectRef, configuration: sbt.Configuration): List[String] = {
    val own = lineage(configuration);
    val inForce = own ++ own.map(_ + "-internal") ++ List("*", "provided", "optional");
    val others = for {
      dependency <- build.get(sbt.Keys.buildDependencies).classpath(project).toList;
      mapping <- dependency.configuration.getOrElse("compile").split(";").toList;
      sides = mapping.split("->").toList.map(_.split(",").toList.map(_.trim));
      if sides.take(1).flatten.exists(inForce.contains);
      target <- sides.drop(1).flatten :+ "compile"
    } yield name(dependency.project, target);
    own.map(name(project, _)) ++ others;
  };
  def run[A](project: sbt.ProjectRef, task: sbt.TaskKey[A]): Either[String, A] =
    sbt.EvaluateTask(build.structure, task.scopedKey, state, project) match {
      case Some((_, result)) => result.toEither.left.map { failure =>
        val causes = sbt.Incomplete.allExceptions(failure).toList.map(cause => Option(cause.getMessage).getOrElse(cause.toString));
        causes.distinct.mkString(10.toChar.toString);
      };
      case None => Left("the task " + task.key.label + " is not defined");
    };

  val projects = build.structure.allProjectPairs.sortBy(_._2.project);
  for (((definition, project), index) <- projects.zipWithIndex) {
    state.log.info("module " + (index + 1) + " of " + projects.size + ": " + project.project);
    val taken = scala.collection.mutable.Set.empty[java.io.File];
    for (configuration <- definition.configurations.sortBy(it => (it.name != "compile", it.name != "test"))) {
      def setting[A](key: sbt.SettingKey[A]): Option[A] = build.getOpt(project / configuration / key);
      def task[A](key: sbt.TaskKey[A]): Either[String, A] = run(project, project / configuration / key);
      val folders = setting(sbt.Keys.unmanagedSourceDirectories).toList.flatten;
      // A configuration such as Runtime only inherits the folders of another.
      val own = folders.filter(taken.add);
      val isMain = configuration.name == "compile";
      if (isMain || own.exists(_.exists) || (configuration.name == "test" && own.nonEmpty)) {
        put("module", name(project, configuration.name));
        folders.foreach(put("source", _));
        setting(sbt.Keys.managedSourceDirectories).toList.flatten.foreach(put("generated", _));
        setting(sbt.Keys.scalaVersion).foreach(put("scala", _));
        put("java", setting(sbt.Keys.javaHome).flatten.getOrElse(sys.props("java.home")));
        upstream(project, configuration).distinct.foreach(put("depends", _));
        task(sbt.Keys.externalDependencyClasspath) match {
          case Left(message) => put("unresolved", message);
          case Right(entries) => {
            entries.foreach(entry => put("entry", path(entry.data)));
            task(sbt.Keys.scalacOptions).foreach { options => put("options", ""); options.foreach(put("option", _)) };
            task(sbt.Keys.sources) match {
              case Left(message) => put("ungenerated", message);
              case Right(files) => { put("files", ""); files.foreach(file => put("file", path(file))) };
            };
          };
        };
      };
    };
  };

  val meta = build.structure.units(build.structure.root).unit.plugins;
  put("module", "project");
  put("scala", state.configuration.provider.scalaProvider.version);
  put("source", new java.io.File(meta.base, "src/main/scala"));
  Option(meta.base.listFiles).toList.flatMap(_.toList).filter(_.getName.endsWith(".scala")).sorted.foreach(put("source", _));
  meta.pluginData.dependencyClasspath.foreach(entry => put("entry", path(entry.data)));
  put("end", "");
  out.close();
  state;
}
