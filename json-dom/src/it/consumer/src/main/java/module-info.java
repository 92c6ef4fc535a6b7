module com.example.consumer {
  requires org.sluicejson;

  opens com.example.consumer to
      org.sluicejson;
}
