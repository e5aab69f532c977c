!> Stations without a reading that would have helped: near ones, and those well inside a gap.
module missing_stations
   use arithmetic, only: sp
   use evaluation, only: trial_t
   use events, only: event_t
   use geometry, only: offsets, azimuth_deg
   use networks, only: network_t
   use output_files, only: output_file_t
   use summaries, only: result_t
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: list_missing_stations

contains

   subroutine list_missing_stations(file, network, event, trial, result)
      type(output_file_t), intent(inout) :: file
      type(network_t), intent(in) :: network
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(result_t), intent(in) :: result

      real(sp), allocatable :: ring_deg(:)
      real(sp) :: east_km(1), north_km(1), distance_km(1), range_km, bearing_deg, gap_deg, nearer_deg
      logical :: named(size(network%stations)), has_heading
      type(line_t) :: line
      integer :: i

      named = .false.
      do i = 1, size(trial%station)
         named(trial%station(i)) = .true.
      end do
      do i = 1, size(event%late_stations)
         named(event%late_stations(i)) = .true.
      end do
      range_km = merge(25*result%sizes%value**2, 100.0, result%sizes%exists)
      allocate (ring_deg, source=trial%weighted_azimuths())
      ring_deg = [ring_deg, ring_deg(1) + 360]
      has_heading = .false.
      do i = 1, size(network%stations)
         associate (station => network%stations(i))
            if (named(network%find(station%name))) cycle
            call offsets(trial%at%latitude_min, trial%at%longitude_min, [station%latitude_min], &
               [station%longitude_min], east_km, north_km, distance_km)
            if (distance_km(1) > range_km) cycle
            bearing_deg = azimuth_deg(east_km(1), north_km(1), station, network%unsigned)
            call place_in_ring(ring_deg, bearing_deg, gap_deg, nearer_deg)
            if (distance_km(1) > result%grade%nearest_km .and. nearer_deg < 30) cycle
            if (.not. has_heading) then
               call file%skip(1)
               call file%put('          MISSING STATION  DELTA   AZIM  EX-GAP  RD-GAP')
               has_heading = .true.
            end if
            call line%text(22, station%name)
         end associate
         call line%fixed(26, 32, 1, distance_km(1))
         call line%fixed(33, 39, 1, merge(bearing_deg - 360, bearing_deg, bearing_deg >= 360))
         call line%fixed(40, 47, 1, gap_deg)
         call line%fixed(48, 55, 1, nearer_deg)
         call file%put_line(line)
      end do
   end subroutine list_missing_stations

   !> The gap that a bearing falls in, and the angle to its nearer side. The bearing may gain a full turn.
   pure subroutine place_in_ring(ring_deg, bearing_deg, gap_deg, nearer_deg)
      real(sp), intent(in) :: ring_deg(:)
      real(sp), intent(inout) :: bearing_deg
      real(sp), intent(out) :: gap_deg, nearer_deg

      integer :: upper

      if (bearing_deg <= ring_deg(1)) bearing_deg = bearing_deg + 360
      do upper = 2, size(ring_deg) - 1
         if (ring_deg(upper) > bearing_deg) exit
      end do
      gap_deg = ring_deg(upper) - ring_deg(upper - 1)
      nearer_deg = min(ring_deg(upper) - bearing_deg, bearing_deg - ring_deg(upper - 1))
   end subroutine place_in_ring

end module missing_stations
